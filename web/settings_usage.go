package web

import (
	"net/url"
	"strconv"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/stats"
	"cairn/web/chart"
)

// BucketUse is what one bucket holds and has served, with its quota's form.
type BucketUse struct {
	Usage storage.Usage
	Quota storage.Quota
	// Locked is true when the viewer cannot change the quota.
	Locked  bool
	Days    []stats.DayTraffic
	Erasure stats.ErasureSpan
	Form    Form
	// NeedsSignIn is true when Form holds a quota that was refused, because it would erase soft-deleted content.
	NeedsSignIn bool
}

// RefusedQuotaURL returns the address of a usage page with the quota that was typed there.
func RefusedQuotaURL(page string, typed Form) string {
	address, err := url.Parse(page)
	if err != nil {
		return page
	}
	return withQuery(*address, "bytes", typed.Values.Get("bytes"), "objects", typed.Values.Get("objects"))
}

func (u BucketUse) times() (times []time.Time) {
	for _, day := range u.Days {
		times = append(times, day.Day)
	}
	return times
}

func (u BucketUse) requestsChart() chart.Chart {
	return chart.Chart{Title: "Requests a day", Times: u.times(), Days: true, Series: []chart.Series{
		chart.Of("Requests", chart.Teal, u.Days, func(d stats.DayTraffic) int64 { return d.Requests }),
	}}
}

func (u BucketUse) bytesChart() chart.Chart {
	return chart.Chart{Title: "Bytes a day", Unit: chart.Bytes, Times: u.times(), Days: true, Series: []chart.Series{
		chart.Of("Uploaded", chart.Teal, u.Days, func(d stats.DayTraffic) int64 { return d.BytesIn }),
		chart.Of("Downloaded", chart.Violet, u.Days, func(d stats.DayTraffic) int64 { return d.BytesOut }),
	}}
}

// quotaForm holds what was typed, or else the quota as it stands.
func (u BucketUse) quotaForm() Form {
	if u.Form.Values != nil {
		return u.Form
	}
	values := url.Values{}
	if u.Quota.Bytes > 0 {
		values.Set("bytes", exactSize(u.Quota.Bytes))
	}
	if u.Quota.Objects > 0 {
		values.Set("objects", strconv.FormatInt(u.Quota.Objects, 10))
	}
	return Form{Values: values}
}

// QuotaSentence says what a quota was understood to be.
func QuotaSentence(quota storage.Quota) string {
	var limits []string
	if quota.Bytes > 0 {
		limits = append(limits, Size(quota.Bytes)+" ("+Count(quota.Bytes, "byte")+")")
	}
	if quota.Objects > 0 {
		limits = append(limits, Count(quota.Objects, "version"))
	}
	if len(limits) == 0 {
		return "The bucket has no quota."
	}
	return "The quota is " + strings.Join(limits, " and ") + "."
}

// fullness is the share in use of a quota's tighter limit, in percent.
func fullness(quota storage.Quota, usage storage.Usage) int {
	return max(share(usage.Charged().Bytes, quota.Bytes), share(usage.Charged().Objects, quota.Objects))
}

func share(used, limit int64) int {
	if limit == 0 {
		return 0
	}
	return int(min(100*float64(used)/float64(limit), 999))
}
