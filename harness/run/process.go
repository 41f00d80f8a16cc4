package run

import (
	"bufio"
	"bytes"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run/internal/machine"
	"github.com/matchbench/matchbench/harness/run/internal/protocol"
	"github.com/matchbench/matchbench/harness/store"
)

// A process is a worker as its parent sees it.
type process struct {
	cmd     *exec.Cmd
	memory  int64
	watch   *time.Ticker
	jobs    *json.Encoder
	pipe    *os.File
	scratch string
	reports chan report // closed when the process has ended
}

// A report is an event with what was printed before it, or at the end only the latter.
type report struct {
	event   *protocol.Event
	printed printed
}

func start(memory int64) (*process, error) {
	self, err := machine.Executable()
	if err != nil {
		return nil, err
	}
	p := &process{
		cmd:     exec.Command(self, WorkerArg),
		memory:  memory,
		watch:   time.NewTicker(protocol.LookEvery),
		reports: make(chan report, 4),
	}
	p.cmd.Args[0], p.scratch = os.Args[0], filepath.Join(os.TempDir(), "matchbench-"+rand.Text())
	p.cmd.Env = append(os.Environ(), protocol.ScratchVariable+"="+p.scratch)
	stdin, err := p.cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	read, write, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer write.Close()
	// One pipe for both streams keeps a step's last words ahead of the event that follows them.
	p.cmd.Stdout, p.cmd.Stderr, p.pipe, p.jobs = write, write, read, json.NewEncoder(stdin)
	if err := p.cmd.Start(); err != nil {
		return nil, errors.Join(err, read.Close())
	}
	go p.listen()
	return p, nil
}

func (p *process) listen() {
	defer close(p.reports)
	var text printed
	var line []byte
	for in := bufio.NewReaderSize(p.pipe, 1<<16); ; {
		piece, err := in.ReadSlice('\n')
		line = append(line, piece...)
		if errors.Is(err, bufio.ErrBufferFull) {
			if keep := len(protocol.Marker); !bytes.Contains(line, []byte(protocol.Marker)) {
				line = append(line[:0], line[len(line)-keep:]...) // An endless line of a step's is not worth keeping.
			}
			continue
		}
		before, message, isEvent := bytes.Cut(line, []byte(protocol.Marker))
		if len(before) > 0 {
			text.add(string(before))
		}
		if e := new(protocol.Event); isEvent && json.Unmarshal(message, e) == nil {
			if e.Progress != nil {
				p.reports <- report{event: e} // What was printed belongs to the phase, which goes on.
			} else {
				p.reports <- report{e, text}
				text = printed{}
			}
		}
		line = line[:0]
		if err != nil {
			p.reports <- report{printed: text}
			return
		}
	}
}

// stop kills the process and returns how it ended. It may be called again.
func (p *process) stop() *os.ProcessState {
	if p.cmd.ProcessState == nil {
		_ = p.cmd.Process.Kill() // It may have ended by itself,
		_ = p.cmd.Wait()         // and its state says how.
		_ = p.pipe.Close()
		for range p.reports {
		}
		_ = os.RemoveAll(p.scratch) // The system clears what is left.
	}
	return p.cmd.ProcessState
}

// An attempt is a job on its way through a process.
type attempt struct {
	job Job
	// meanwhile, unless it is nil, is called once the process has the job.
	meanwhile func()
	// echo, unless it is nil, gets what the steps print.
	echo io.Writer
	// follow, unless it is nil, gets the progress of the steps. Then the end of the context only asks them to stop.
	follow  func(harness.Progress)
	outcome store.Outcome
	output  string
	reached protocol.Phase
}

// do leaves the outcome in the attempt, with how far the job came.
func (p *process) do(ctx context.Context, a *attempt) error {
	limits := a.job.Limits
	request := protocol.Request{Job: protocol.Job(a.job), Live: a.follow != nil}
	_ = p.jobs.Encode(request) // If the process is dead, its reports say why.
	if a.meanwhile != nil {
		a.meanwhile()
	}
	var overdue, look <-chan time.Time
	if machine.SeesOthers && limits.Memory > 0 {
		look = p.watch.C
	}
	ended := ctx.Done()
	for since := time.Now(); ; {
		select {
		case <-ended:
			if a.follow == nil || a.reached == protocol.Loading {
				return ctx.Err()
			}
			ended = nil
			if a.reached == protocol.Solving {
				_ = p.jobs.Encode(protocol.Request{Stop: true}) // If the process is dead, its reports say why.
				overdue = time.After(protocol.GraceAfterStop)
			}
		case <-overdue:
			a.outcome.Status, a.outcome.Seconds = store.Timeout, time.Since(since).Seconds()
			a.outcome.Error = "the step did not stop when asked, and was killed"
			a.output += p.killAndListen()
			return nil
		case <-look:
			if machine.ResidentBytes(p.cmd.Process.Pid) > limits.Memory {
				a.outcome.Status, a.outcome.Error = store.Memory, a.reached.OutOfMemory()
				a.output += p.killAndListen()
				return nil
			}
		case r := <-p.reports:
			if r.event == nil {
				if a.reached == protocol.Solving {
					a.outcome.Seconds = time.Since(since).Seconds()
				}
				a.outcome.Status, a.outcome.Error = r.printed.causeOfDeath(a.reached, p.stop())
				a.output += r.printed.String()
				return ctx.Err()
			}
			if r.event.Progress != nil {
				a.follow(*r.event.Progress)
				continue
			}
			a.take(r)
			since, overdue = time.Now(), nil
			switch {
			case a.reached == protocol.Done:
				return nil
			case a.reached == protocol.Refused:
				return (*InputError)(r.event.Refusal)
			case a.reached == protocol.Solving && limits.Time > 0:
				overdue = time.After(limits.Time + protocol.Grace(limits.Time))
			}
		}
	}
}

func (a *attempt) take(r report) {
	a.reached, a.outcome = r.event.Phase, r.event.OutcomeSoFar()
	a.output += r.printed.String() + r.event.Output
	if a.reached == protocol.Solving && a.follow != nil {
		a.follow(harness.Progress{})
	}
	if text := r.printed.String() + r.event.Echo; text != "" && a.echo != nil {
		fmt.Fprint(a.echo, text)
	}
}

// killAndListen ends the process, and returns what it has printed since its last event.
func (p *process) killAndListen() (output string) {
	const lastChance = time.Second // Something that a step has started may hold the pipe open.
	_ = p.cmd.Process.Kill()       // It may have ended by itself.
	timer := time.AfterFunc(lastChance, func() { _ = p.pipe.Close() })
	defer timer.Stop()
	for r := range p.reports {
		output += r.printed.String()
	}
	return output
}
