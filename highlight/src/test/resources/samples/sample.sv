// A comment
module a; initial $display("hi"); endmodule
