package clock

import (
	"syscall"
	"time"
	"unsafe"
)

// Go's own clock advances with the timer interrupt here, in steps of 0.5 to 16 ms, so this reads the performance counter.
var (
	kernel    = syscall.NewLazyDLL("kernel32.dll")
	counter   = kernel.NewProc("QueryPerformanceCounter")
	frequency = query(kernel.NewProc("QueryPerformanceFrequency"))
)

func query(procedure *syscall.LazyProc) (value int64) {
	_, _, _ = procedure.Call(uintptr(unsafe.Pointer(&value))) // Neither can fail on any Windows that Go runs on.
	return value
}

// Now reads the clock.
func Now() Instant {
	ticks := query(counter)
	whole, rest := ticks/frequency, ticks%frequency // apart, so that nothing overflows
	return Instant(whole*int64(time.Second) + rest*int64(time.Second)/frequency)
}
