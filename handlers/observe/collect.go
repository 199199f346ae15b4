package observe

import (
	"context"
	"log/slog"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"cairn/storage"
)

// subjects are read from the store at each scrape. To add metrics, add a row here and to docs/monitoring.md.
var subjects = map[string]func(context.Context, *storage.Store, report) error{
	"site":  reportSite,
	"disk":  reportDisk,
	"links": reportLinks,
}

// scrapeTimeout is below Prometheus's default of ten seconds, so that a slow subject does not lose the whole
// scrape.
const scrapeTimeout = 5 * time.Second

type storeCollector struct {
	store  *storage.Store
	logger *slog.Logger
}

// Describe declares no metrics in advance, so that each subject may report whichever it finds.
func (storeCollector) Describe(chan<- *prometheus.Desc) {}

// Collect leaves out a subject that fails, and still reports the others, which matter most during an outage.
func (c storeCollector) Collect(metrics chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), scrapeTimeout)
	defer cancel()
	for name, collect := range subjects {
		err := collect(ctx, c.store, metrics)
		if err != nil {
			c.logger.WarnContext(ctx, "some metrics are left out", "collector", name, "error", err)
		}
		report(metrics).flag("collector_success", "Whether this group of metrics could be read.", err == nil, "collector", name)
	}
}

// report is where a subject sends its metrics. Each name gets the prefix cairn_, and labels are given as
// pairs of name and value.
type report chan<- prometheus.Metric

func (r report) gauge(name, help string, value int64, labels ...string) {
	r.add(prometheus.GaugeValue, name, help, value, labels)
}

func (r report) counter(name, help string, value int64, labels ...string) {
	r.add(prometheus.CounterValue, name, help, value, labels)
}

func (r report) flag(name, help string, set bool, labels ...string) {
	var value int64
	if set {
		value = 1
	}
	r.gauge(name, help, value, labels...)
}

// instant reports 0 for something that has never happened.
func (r report) instant(name, help string, at *time.Time, labels ...string) {
	var value int64
	if at != nil {
		value = at.Unix()
	}
	r.gauge(name, help, value, labels...)
}

func (r report) add(kind prometheus.ValueType, name, help string, value int64, pairs []string) {
	labels := prometheus.Labels{}
	for i := 0; i < len(pairs); i += 2 {
		labels[pairs[i]] = pairs[i+1]
	}
	r <- prometheus.MustNewConstMetric(prometheus.NewDesc("cairn_"+name, help, nil, labels), kind, float64(value))
}
