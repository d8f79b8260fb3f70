// A comment
const std = @import("std");
