// Package reading describes how a file is read. It holds no parser, so that any package can afford to import it.
package reading

// A Report says how a file was read.
type Report struct {
	// Format is the name of the file's format.
	Format string `json:"format"`
	// Warnings name whatever in the file was dropped or changed, and that its author may not expect.
	Warnings []string `json:"warnings,omitempty"`
}

// String says in one line how the file was read.
func (r Report) String() string { return r.Format }
