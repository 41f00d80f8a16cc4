package reports

import (
	"context"
	"errors"
	"testing"

	"github.com/matchbench/matchbench/internal/testkit"
)

func TestTheScriptComesFromTheFirstSourceThatHasIt(t *testing.T) {
	source := func(content string, err error) scriptSource {
		return func(context.Context) ([]byte, error) { return []byte(content), err }
	}
	broken, altered := source("", errors.New("npm is broken")), source("altered", nil)
	isGenuine := func(content []byte) bool { return string(content) == "genuine" }
	content, err := firstGenuine(t.Context(), []scriptSource{broken, altered, source("genuine", nil)}, isGenuine)
	if err != nil || !isGenuine(content) {
		t.Errorf("got %q, with the error %v", content, err)
	}
	_, err = firstGenuine(t.Context(), []scriptSource{broken, altered}, isGenuine)
	testkit.WantError(t, err, "npm is broken", "another digest")
}
