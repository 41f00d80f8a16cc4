package harness

import "embed"

// SourceCode holds the files of this package, of the built-in problems and of their checkers.
// The command line reads them to tell which stored runs a new build outdates. Other programs have no use for it.
//
//go:embed *.go problem verify
var SourceCode embed.FS
