// Matchbench runs, verifies and reports benchmarks of matching algorithms.
package main

import "github.com/matchbench/matchbench/cmd"

func main() { cmd.Main() }
