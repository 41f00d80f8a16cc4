// Package testkit holds what the tests of several packages share: brute force,
// small random graphs and the public test data.
package testkit

import (
	"context"
	"flag"
	"os"
	"strings"
	"testing"
)

// Main runs a package's tests with a fixed seed for the property tests, unless -rapid.seed gives another.
func Main(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// Must returns the value, and panics on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// WantError fails the test unless err is an error whose message has all the parts.
func WantError(t testing.TB, err error, parts ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error, want one with %q", parts)
	}
	for _, part := range parts {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("error %q lacks %q", err, part)
		}
	}
}

// EndsAfter returns a context that counts as cancelled once it has been asked so many times, whatever the clock says.
func EndsAfter(polls int) context.Context { return &countdown{context.Background(), polls} }

type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	c.left--
	if c.left < 0 {
		return context.Canceled
	}
	return nil
}

// Require skips a test that needs something which this machine lacks. Under CI, which installs everything, it fails it.
func Require(t testing.TB, missing error) {
	t.Helper()
	if missing != nil && os.Getenv("CI") != "" {
		t.Fatal(missing)
	} else if missing != nil {
		t.Skip(missing)
	}
}
