package graph

import "embed"

// SourceCode holds the files of this package and of those below it.
// The command line reads them to tell which stored runs a new build outdates. Other programs have no use for it.
//
//go:embed *
var SourceCode embed.FS
