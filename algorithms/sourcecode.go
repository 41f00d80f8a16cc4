// Package algorithms has a package below it for each problem, with plain functions and with the steps that describe them.
// Those are for programs that choose a method themselves; this package itself is only for the command line.
package algorithms

import "embed"

// SourceCode holds the files of the packages below this one.
// The command line reads them to tell which stored runs a new build outdates. Other programs have no use for it.
//
//go:embed *
var SourceCode embed.FS
