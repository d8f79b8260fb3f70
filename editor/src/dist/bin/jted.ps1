# Starts jted from PowerShell, which prefers this file to jted.cmd. The arguments go by a variable,
# because cmd would parse their quotes, & and % again.

# A list gives a word for each item. -join keeps a number as it was typed, such as 007.
$words = @(foreach ($argument in $args) { foreach ($item in @($argument)) { $item -join '' } })
# The quoting is that of Microsoft's C runtime.
$quoted = foreach ($word in $words) { '"' + ($word -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"' }

# jted.cmd chooses the JVM's options by the first argument.
$call = @('--from-powershell') + @($words | Select-Object -First 1 | Where-Object { $_ -cmatch '^-[-a-z]+\z' })
$launcher = Join-Path $PSScriptRoot 'jted.cmd'
try {
  $env:JTED_ARGUMENTS = $quoted -join ' '
  if ($MyInvocation.ExpectingInput) { $input | & $launcher @call } else { & $launcher @call }
} finally {
  $env:JTED_ARGUMENTS = $null
}
exit $LASTEXITCODE
