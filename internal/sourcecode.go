// Package internal has the helpers that several folders of the module share.
package internal

import "embed"

// SourceCode holds the files of the packages below this one.
// The command line reads them to tell which stored runs a new build outdates. Other programs have no use for it.
//
//go:embed *
var SourceCode embed.FS
