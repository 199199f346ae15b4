package main

import (
	"errors"
	"time"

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
