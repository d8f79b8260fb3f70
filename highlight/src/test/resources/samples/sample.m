// A comment
@implementation A
- (id)name { return @"jted"; }
@end
