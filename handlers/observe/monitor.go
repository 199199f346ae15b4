package observe

import (
	"log/slog"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"cairn/storage"
	"cairn/storage/stats"
)

// Monitor counts one node's requests. As a handler it serves the metrics, and checks no permission itself.
type Monitor struct {
	http.Handler
	store *storage.Store

	requests, failures *prometheus.CounterVec
	durations          *prometheus.HistogramVec
	inFlight           *prometheus.GaugeVec
}

// NewMonitor returns the monitor that a node's console and S3 endpoint share. The label for the endpoint is named
// "door", which dashboards depend on.
func NewMonitor(store *storage.Store, logger *slog.Logger) *Monitor {
	m := &Monitor{
		store: store,
		requests: prometheus.NewCounterVec(prometheus.CounterOpts{
			Name: "cairn_http_requests_total", Help: "Requests that this node has answered.",
		}, []string{"door", "operation", "code"}),
		failures: prometheus.NewCounterVec(prometheus.CounterOpts{
			Name: "cairn_http_server_errors_total", Help: "Requests that failed through no fault of the client.",
		}, []string{"door"}),
		durations: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "cairn_http_request_duration_seconds", Help: "Time from a request's headers to the end of its reply.",
			Buckets: stats.LatencyBounds[:],
		}, []string{"door", "operation"}),
		inFlight: prometheus.NewGaugeVec(prometheus.GaugeOpts{
			Name: "cairn_http_requests_in_flight", Help: "Requests that this node is serving.",
		}, []string{"door"}),
	}
	for _, endpoint := range []stats.Endpoint{stats.S3Endpoint, stats.ConsoleEndpoint} {
		m.failures.WithLabelValues(string(endpoint)) // Start at zero, or Prometheus's rate() misses the first errors.
	}
	registry := prometheus.NewRegistry()
	registry.MustRegister(m.requests, m.failures, m.durations, m.inFlight, storeCollector{store, logger},
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	m.Handler = promhttp.HandlerFor(registry, promhttp.HandlerOpts{})
	return m
}

func (m *Monitor) count(endpoint stats.Endpoint, request Request, status int, took time.Duration) {
	m.requests.WithLabelValues(string(endpoint), request.Operation, strconv.Itoa(status)).Inc()
	m.durations.WithLabelValues(string(endpoint), request.Operation).Observe(took.Seconds())
	ending := request.ending(status)
	if ending == stats.Failed {
		m.failures.WithLabelValues(string(endpoint)).Inc()
	}
	m.store.Stats.CountResponse(endpoint, ending, took)
}
