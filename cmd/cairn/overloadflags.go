package main

import (
	"errors"
	"time"

	"cairn/handlers/overload"
)

// OverloadFlags bound the requests of all callers together.
type OverloadFlags struct {
	MaxRequests int           `default:"512" placeholder:"N" help:"Requests that each port serves at once. As many again wait in line."`
	MaxWait     time.Duration `default:"5s" placeholder:"TIME" help:"How long a request waits in line before it is told to slow down."`
}

func (f OverloadFlags) validate() error {
	if f.MaxRequests < 1 {
		return errors.New("--max-requests must be at least 1")
	}
	return nil
}

// newGate is called for each port, so that a flood on one leaves the other open.
func (f OverloadFlags) newGate() *overload.Gate { return overload.New(f.MaxRequests, f.MaxWait) }
