package s3

import (
	"cairn/handlers/s3/auth"
	"cairn/handlers/s3/s3err"
)

// charge counts the request against the rate limit of its verified key, or else of its address. It does so only
// once.
func (c *call) charge(keyID string) error {
	if c.counted {
		return nil
	}
	c.counted = true
	if keyID == "" && c.limiter.AllowAddress(c.actor.Address) || keyID != "" && c.limiter.AllowKey(keyID) {
		return nil
	}
	return c.slowDown("Please reduce your request rate.")
}

// enter takes the request's place among those in flight, unless it has one.
func (c *call) enter(keyID string) error {
	if c.entered {
		return nil
	}
	c.pass, c.entered = c.gate.Enter(c.ctx(), keyID == "")
	if !c.entered {
		return c.slowDown(tooBusy)
	}
	return nil
}

// enterUnverified counts a request as anonymous if its body must be read to verify its signature.
func (c *call) enterUnverified() error {
	held := auth.HeldToVerify(c.r)
	if held == 0 {
		return nil
	}
	if err := c.enter(""); err != nil {
		return err
	}
	return c.reserveMemory(held)
}

// reserveForBody reserves memory for a body of up to limit bytes, before it is read.
func (c *call) reserveForBody(limit int64) error {
	if c.signed.Length >= 0 {
		return c.reserveMemory(c.signed.Length)
	}
	return c.reserveMemory(limit)
}

func (c *call) reserveMemory(bytes int64) error {
	if !c.pass.ReserveBody(c.ctx(), bytes) {
		return c.slowDown(tooBusy)
	}
	return nil
}

const tooBusy = "The server has too many requests in flight. Please try again."

func (c *call) slowDown(message string) error {
	c.observed.Throttled = true
	c.set("Retry-After", "1")
	return s3err.SlowDown.New("%s", message)
}
