// Package examples holds working plugins. The init command writes out those of the folder step.
// They are for authors of plugins to read and copy; only the command line imports this package.
package examples

import "embed"

// Starter has the files of the folder step.
//
//go:embed step/*.go step/*.yaml step/*.py
var Starter embed.FS
