// A comment
namespace a { id name = @"jted"; }
