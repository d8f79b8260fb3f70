# A comment
if(UNIX)
  message("hi ${NAME}")
endif()
