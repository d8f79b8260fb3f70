# A comment
defmodule A do
  def greet(name), do: "hi #{name}"
end
