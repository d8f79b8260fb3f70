# A comment
file { '/etc/motd': ensure => present }
