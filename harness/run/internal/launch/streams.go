package launch

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"

	"github.com/matchbench/matchbench/harness/run/internal/transcript"
	"github.com/matchbench/matchbench/internal/clock"
)

// streams reads a program's standard output and error while it runs.
type streams struct {
	program
	pipes   []pipe
	readers sync.WaitGroup

	mu      sync.Mutex
	printed transcript.Transcript
	err     error
}

// A pipe carries one stream, or both if neither goes to a file, so that their lines stay in order.
type pipe struct {
	read, write *os.File
	file        *os.File // gets a copy, unless it is nil
}

// connect gives the command its pipes. The streams must be finished even after an error.
func (p program) connect(cmd *exec.Cmd) (*streams, error) {
	s := &streams{program: p}
	messages, err := s.addPipe()
	if err != nil {
		return s, err
	}
	cmd.Stdout, cmd.Stderr = messages.write, messages.write
	if p.output == "" {
		return s, nil
	}
	output, err := s.addPipe()
	if err != nil {
		return s, err
	}
	cmd.Stdout = output.write
	output.file, err = os.Create(p.output)
	return s, err
}

func (s *streams) addPipe() (*pipe, error) {
	read, write, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	s.pipes = append(s.pipes, pipe{read: read, write: write})
	return &s.pipes[len(s.pipes)-1], nil
}

func (s *streams) listen(began clock.Instant) {
	for _, p := range s.pipes {
		s.readers.Go(func() { s.read(p, began) })
	}
}

func (s *streams) read(p pipe, began clock.Instant) {
	const longest = 64 << 10
	var source io.Reader = p.read
	if p.file != nil {
		source = io.TeeReader(source, p.file)
	}
	lines := bufio.NewScanner(source)
	lines.Buffer(make([]byte, longest), 2*longest)
	lines.Split(func(data []byte, atEnd bool) (int, []byte, error) {
		return cutLine(data, atEnd || len(data) >= longest)
	})
	for lines.Scan() {
		line := lines.Bytes()
		if p.file != nil && !s.hearsOutput && !bytes.HasPrefix(line, []byte("#")) {
			continue
		}
		s.mu.Lock()
		if p.file == nil || s.hearsOutput {
			s.printed.Add(string(line))
		}
		if s.hear != nil {
			s.hear(line, clock.Since(began).Seconds())
		}
		s.mu.Unlock()
	}
	if err := lines.Err(); err != nil && !errors.Is(err, os.ErrClosed) {
		s.err = err // Only the copy to the file can fail, and so only one reader.
		_, _ = io.Copy(io.Discard, p.read)
	}
}

// cutLine ends a line at a carriage return too, with which programs redraw their progress.
func cutLine(data []byte, takeRest bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(data, "\r\n")
	switch {
	case end >= 0 && bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	case end >= 0:
		return end + 1, data[:end], nil
	case takeRest && len(data) > 0:
		return len(data), data, nil
	}
	return 0, nil, nil
}

// finish reads to the end, once the program and its group are gone.
func (s *streams) finish() (transcript.Transcript, error) {
	const lastChance = time.Second // A process that has left the group may hold a pipe open.
	closeReaders := func() {
		for _, p := range s.pipes {
			_ = p.read.Close()
		}
	}
	for _, p := range s.pipes {
		_ = p.write.Close() // Nothing was written here.
	}
	timer := time.AfterFunc(lastChance, closeReaders)
	s.readers.Wait()
	timer.Stop()
	closeReaders()
	for _, p := range s.pipes {
		if p.file != nil {
			s.err = errors.Join(s.err, p.file.Close())
		}
	}
	return s.printed, s.err
}

// withOutput returns a transcript of a program's output file, followed by its other lines.
func withOutput(path string, others transcript.Transcript) (all transcript.Transcript) {
	content, _ := os.ReadFile(path) // It may have written nothing.
	for line := range bytes.Lines(content) {
		all.Add(string(line))
	}
	for line := range strings.Lines(others.String()) {
		all.Add(line)
	}
	return all
}
