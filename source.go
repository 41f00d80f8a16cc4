package main

import (
	"embed"

	"github.com/matchbench/matchbench/internal/ownsource"
)

// source is what the init command unpacks where it finds no clone. It must list every folder of Go packages.
//
//go:embed go.mod go.sum algorithms builtin cmd configs conformance examples generators graph harness internal reports solve suites
var source embed.FS

func init() { ownsource.Module = source }
