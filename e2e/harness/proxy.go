package harness

import (
	"bytes"
	"context"
	"io"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"sync"
	"testing"
	"time"
)

// Call is a request on its way through a Proxy.
type Call struct {
	Method, Path string
	// Op is the call between Cairns, such as merge, or empty for ordinary S3.
	Op   string
	Body []byte
}

// Fate is what a Proxy does with a call.
type Fate int

// The fates.
const (
	Pass Fate = iota
	// Drop cuts the connection, and DropReply does so once the call has taken effect.
	Drop
	DropReply
	// Delay passes the call after some milliseconds.
	Delay
	// Hold keeps the caller waiting until Release. The call then arrives, even if the caller has given up.
	Hold
	// Late cuts the connection at once, and the call arrives at Release.
	Late
)

// Rule chooses each call's fate. It sees one call at a time.
type Rule func(Call) Fate

// Always gives every call the same fate.
func Always(fate Fate) Rule { return func(Call) Fate { return fate } }

// Flaky loses a fifth of the calls or their replies, and delays many more.
func Flaky(seed uint64) Rule {
	random, fates := rand.New(rand.NewPCG(seed, 0)), []Fate{Drop, DropReply, Late, Delay, Delay, Delay, Delay, Delay}
	return func(Call) Fate {
		if i := random.IntN(15); i < len(fates) {
			return fates[i]
		}
		return Pass
	}
}

// Proxy is the network in front of a server on loopback.
type Proxy struct {
	URL string

	forward *httputil.ReverseProxy
	mutex   sync.Mutex
	rule    Rule
	kept    []func()
}

// NewProxy passes every call to target, until it is given a rule.
func NewProxy(t testing.TB, target string) *Proxy {
	t.Helper()
	address, err := url.Parse(target)
	if err != nil || address.Hostname() != "127.0.0.1" {
		t.Fatalf("%q is not on loopback", target)
	}
	p := &Proxy{rule: Always(Pass), forward: httputil.NewSingleHostReverseProxy(address)}
	p.forward.Transport = &http.Transport{DisableKeepAlives: true, DisableCompression: true}
	p.forward.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	server := httptest.NewServer(p)
	t.Cleanup(func() {
		p.Repair()
		server.Close()
	})
	p.URL = server.URL
	return p
}

// SetRule applies to the calls that come from now on.
func (p *Proxy) SetRule(rule Rule) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.rule = rule
}

// Kept counts the calls that wait for Release.
func (p *Proxy) Kept() int {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return len(p.kept)
}

// Release delivers the kept calls, newest first, and returns when each has been answered.
func (p *Proxy) Release() {
	p.mutex.Lock()
	kept := p.kept
	p.kept = nil
	p.mutex.Unlock()
	for _, deliver := range slices.Backward(kept) {
		deliver()
	}
}

// Repair passes every call again, the kept ones included.
func (p *Proxy) Repair() {
	p.SetRule(Always(Pass))
	p.Release()
}

func (p *Proxy) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(r.Body)
	if err != nil {
		panic(http.ErrAbortHandler)
	}
	request, reply, answered := r.Clone(context.Background()), httptest.NewRecorder(), make(chan struct{})
	request.Body = io.NopCloser(bytes.NewReader(body))
	deliver := func() {
		p.forward.ServeHTTP(reply, request)
		close(answered)
	}
	fate := p.judge(Call{Method: r.Method, Path: r.URL.Path, Op: r.URL.Query().Get("replica"), Body: body}, deliver)
	if fate == Delay {
		time.Sleep(rand.N(50 * time.Millisecond))
	}
	if fate == Pass || fate == Delay || fate == DropReply {
		deliver()
	}
	if fate == Drop || fate == DropReply || fate == Late {
		panic(http.ErrAbortHandler)
	}
	<-answered
	maps.Copy(w.Header(), reply.Header())
	w.WriteHeader(reply.Code)
	_, _ = reply.Body.WriteTo(w) // The caller may have given up.
}

func (p *Proxy) judge(call Call, deliver func()) Fate {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	fate := p.rule(call)
	if fate == Hold || fate == Late {
		p.kept = append(p.kept, deliver)
	}
	return fate
}
