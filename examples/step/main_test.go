package main

import (
	"testing"

	"github.com/matchbench/matchbench/conformance"
)

func TestConformance(t *testing.T) { conformance.Test(t, plugins) }
