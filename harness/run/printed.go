package run

import (
	"fmt"
	"os"
	"regexp"
	"strings"

	"github.com/matchbench/matchbench/harness/run/internal/machine"
	"github.com/matchbench/matchbench/harness/run/internal/protocol"
	"github.com/matchbench/matchbench/harness/run/internal/transcript"
	"github.com/matchbench/matchbench/harness/store"
)

// printed is what a worker has printed in one phase. Of a crash report of the Go runtime, the first lines matter, so it has those apart.
type printed struct {
	transcript.Transcript
	crash []string
}

var (
	crashStart  = regexp.MustCompile(`^(panic: |fatal error: |runtime(/cgo)?: |SIG[A-Z]+: )`)
	outOfMemory = regexp.MustCompile(`(?m)^(fatal error|runtime(/cgo)?): .*(out of memory|cannot allocate)`)
)

func (p *printed) add(line string) {
	const mostCrashLines, longest = 24, 1000
	p.Add(line)
	line = strings.TrimSpace(line[:min(len(line), longest)])
	if line != "" && len(p.crash) < mostCrashLines && (p.crash != nil || crashStart.MatchString(line)) {
		p.crash = append(p.crash, strings.ToValidUTF8(line, "?"))
	}
}

func (p *printed) causeOfDeath(during protocol.Phase, end *os.ProcessState) (store.Status, string) {
	words := p.LastWords()
	if p.crash != nil {
		words = strings.Join(p.crash, "\n")
	}
	if machine.WasKilled(end) {
		return store.Crashed, fmt.Sprintf("%s: the worker ended (%v) while %s", store.KilledFromOutside, end, during.Activity())
	}
	if outOfMemory.MatchString(words) {
		return store.Memory, during.OutOfMemory()
	}
	return store.Crashed, strings.TrimSpace(fmt.Sprintf("the worker ended (%v) while %s: %s", end, during.Activity(), words))
}
