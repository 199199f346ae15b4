// Package observe shows an operator what the console and the S3 endpoint do: request ids in the log, counts for
// the dashboard, and metrics for Prometheus.
package observe

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"time"

	"cairn/storage/stats"
)

// Request is what is known about a request while an endpoint serves it.
type Request struct {
	// ID is sent to the client by the endpoint, and is on every line that the request logs.
	ID string
	// Operation becomes a label, so it must come from a fixed table and never from the client.
	Operation string
	// Throttled marks a 503 that the client caused.
	Throttled bool
}

type requestKey struct{}

// RequestOf returns the request that ctx belongs to, or nil.
func RequestOf(ctx context.Context) *Request {
	request, _ := ctx.Value(requestKey{}).(*Request)
	return request
}

// statusClientLeft is nginx's code for a request that was given up by its sender.
const statusClientLeft = 499

// Instrument gives each request an id, and counts it as it ends.
func (m *Monitor) Instrument(endpoint stats.Endpoint, next http.Handler) http.Handler {
	inFlight := m.inFlight.WithLabelValues(string(endpoint))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began := time.Now()
		reply := &reply{ResponseWriter: w, request: Request{ID: fmt.Sprintf("%016X", rand.Uint64()), Operation: "unknown"}}
		inFlight.Inc()
		defer func() {
			inFlight.Dec()
			m.count(endpoint, reply.request, reply.finalStatus(r.Context()), time.Since(began))
		}()
		next.ServeHTTP(reply, r.WithContext(context.WithValue(r.Context(), requestKey{}, &reply.request)))
		reply.completed = true
	})
}

func (r Request) ending(status int) stats.Ending {
	switch {
	case status < http.StatusBadRequest:
		return stats.Served
	case status < http.StatusInternalServerError, status == http.StatusNotImplemented, r.Throttled:
		return stats.Refused
	default:
		return stats.Failed
	}
}

// reply notes the status that was sent.
type reply struct {
	http.ResponseWriter
	request Request
	status  int
	// completed stays false if the handler aborts the connection, which it does by panicking.
	completed bool
}

func (r *reply) WriteHeader(status int) {
	if r.status == 0 && status >= http.StatusOK {
		r.status = status
	}
	r.ResponseWriter.WriteHeader(status)
}

// Unwrap lets an http.ResponseController reach the connection.
func (r *reply) Unwrap() http.ResponseWriter { return r.ResponseWriter }

func (r *reply) finalStatus(ctx context.Context) int {
	switch {
	case ctx.Err() != nil && (!r.completed || r.status >= http.StatusInternalServerError):
		return statusClientLeft
	case !r.completed:
		return http.StatusInternalServerError
	default:
		return max(r.status, http.StatusOK)
	}
}
