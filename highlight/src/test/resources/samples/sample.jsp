<%-- A comment --%>
<p class="a"><%= name %></p>
