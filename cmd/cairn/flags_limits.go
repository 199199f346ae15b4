package main

import (
	"errors"
	"time"

	"cairn/handlers/overload"
	"cairn/handlers/ratelimit"
)

// RateFlags bound the requests of one caller. The defaults lie above what one busy client sends.
type RateFlags struct {
	KeyRate       int `default:"50000" placeholder:"N" help:"Requests a second for one access key. 0 is no limit."`
	AnonymousRate int `default:"20000" placeholder:"N" help:"Requests a second for one address without a valid signature or sign-in. 0 is no limit."`
}

func (f RateFlags) validate() error {
	if f.KeyRate < 0 || f.AnonymousRate < 0 {
		return errors.New("--key-rate and --anonymous-rate must be requests a second, or 0 for no limit")
	}
	return nil
}

func (f RateFlags) limiter() *ratelimit.Limiter {
	return ratelimit.New(ratelimit.Rates{PerKey: f.KeyRate, PerAddress: f.AnonymousRate}, time.Now)
}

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

// newGate returns the gate for one port. Each port has its own, so that a flood on one leaves the other usable.
func (f OverloadFlags) newGate() *overload.Gate { return overload.New(f.MaxRequests, f.MaxWait) }
