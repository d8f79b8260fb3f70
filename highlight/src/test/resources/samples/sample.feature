# A comment
Feature: Saving
  Scenario: A new file
    Given a file "a.txt"
