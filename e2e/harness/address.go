package harness

import (
	"context"
	"io"
	"net"
	"sync/atomic"
	"testing"
)

// MovingAddress stands for a DNS name or a virtual IP that a failover moves. Open connections stay where they are.
type MovingAddress struct {
	Address string

	target atomic.Pointer[string]
}

// NewMovingAddress leads to target, a HOST:PORT on loopback.
func NewMovingAddress(t testing.TB, target string) *MovingAddress {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	Must(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	m := &MovingAddress{Address: listener.Addr().String()}
	m.MoveTo(target)
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go m.relay(client)
		}
	}()
	return m
}

// MoveTo sends new connections elsewhere.
func (m *MovingAddress) MoveTo(target string) { m.target.Store(&target) }

func (m *MovingAddress) relay(client net.Conn) {
	defer client.Close()
	server, err := new(net.Dialer).DialContext(context.Background(), "tcp", *m.target.Load())
	if err != nil {
		return
	}
	go func() {
		defer server.Close()
		_, _ = io.Copy(server, client)
	}()
	_, _ = io.Copy(client, server)
}
