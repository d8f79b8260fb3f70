// A comment
template <class T> auto text = R"(raw)";
