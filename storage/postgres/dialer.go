package postgres

import (
	"net"
	"time"
)

// silenceLimit is how long a server may acknowledge nothing before its connection counts as lost.
const silenceLimit = 30 * time.Second

// dialer makes connections that fail when the server's machine vanishes. A context's deadline cannot do
// that: lib/pq only asks the server to cancel, and goes on waiting for its answer.
type dialer struct{ net.Dialer }

func newDialer() *dialer {
	return &dialer{net.Dialer{
		KeepAliveConfig: net.KeepAliveConfig{Enable: true, Idle: silenceLimit / 2, Interval: silenceLimit / 6, Count: 3},
		Control:         limitRetransmission(silenceLimit),
	}}
}

// DialTimeout completes pq.Dialer. The driver prefers DialContext.
func (d *dialer) DialTimeout(network, address string, timeout time.Duration) (net.Conn, error) {
	timed := d.Dialer
	timed.Timeout = timeout
	return timed.Dial(network, address)
}
