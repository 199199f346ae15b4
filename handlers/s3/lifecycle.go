package s3

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/expiry"
)

func (c *call) getLifecycle() error {
	bucket, err := c.settings()
	if err != nil {
		return err
	}
	if len(bucket.Expiry) == 0 {
		return s3err.NoSuchLifecycleConfiguration.New("The bucket has no lifecycle rules.")
	}
	x := newDocument("LifecycleConfiguration")
	for _, rule := range bucket.Expiry {
		x.element("Rule", func() { x.rule(rule) })
	}
	return c.reply(x)
}

func (c *call) putLifecycle() error {
	var configuration lifecycleConfiguration
	if err := c.readXML(maxLifecycleXML, &configuration); err != nil {
		return err
	}
	rules, err := configuration.rules()
	if err != nil {
		return err
	}
	return c.store.SetExpiry(c.ctx(), c.actor, c.bucket, rules)
}

func (c *call) deleteLifecycle() error {
	return c.noContent(c.store.SetExpiry(c.ctx(), c.actor, c.bucket, nil))
}

func (x *document) rule(rule expiry.Rule) {
	x.text("ID", rule.ID)
	if rule.BarePrefix {
		x.text("Prefix", rule.Prefix)
	} else {
		x.element("Filter", func() { x.filter(rule.Filter) })
	}
	x.text("Status", map[bool]string{false: "Enabled", true: "Disabled"}[rule.Disabled])
	switch {
	case rule.CurrentDays > 0:
		x.element("Expiration", func() { x.number("Days", int64(rule.CurrentDays)) })
	case rule.TakesCurrent():
		x.element("Expiration", func() { x.time("Date", rule.CurrentDate) })
	case rule.LoneMarkers:
		x.element("Expiration", func() { x.flag("ExpiredObjectDeleteMarker", true) })
	}
	if rule.NoncurrentDays > 0 {
		x.element("NoncurrentVersionExpiration", func() {
			if x.number("NoncurrentDays", int64(rule.NoncurrentDays)); rule.Keep > 0 {
				x.number("NewerNoncurrentVersions", int64(rule.Keep))
			}
		})
	}
	if rule.UploadDays > 0 {
		x.element("AbortIncompleteMultipartUpload", func() { x.number("DaysAfterInitiation", int64(rule.UploadDays)) })
	}
}

func (x *document) filter(filter expiry.Filter) {
	var conditions []func()
	if filter.Prefix != "" || filter.ByNameAlone() {
		conditions = append(conditions, func() { x.text("Prefix", filter.Prefix) })
	}
	for _, name := range slices.Sorted(maps.Keys(filter.Tags)) {
		conditions = append(conditions, func() {
			x.element("Tag", func() { x.text("Key", name); x.text("Value", filter.Tags[name]) })
		})
	}
	if filter.LargerThan != nil {
		conditions = append(conditions, func() { x.number("ObjectSizeGreaterThan", *filter.LargerThan) })
	}
	if filter.SmallerThan != nil {
		conditions = append(conditions, func() { x.number("ObjectSizeLessThan", *filter.SmallerThan) })
	}
	if len(conditions) > 1 {
		x.open("And")
		defer x.close("And")
	}
	for _, write := range conditions {
		write()
	}
}

func (c *call) setExpiration(due expiry.Due) {
	if due.Ever() {
		c.set("x-amz-expiration", fmt.Sprintf(`expiry-date="%s", rule-id="%s"`, due.At.UTC().Format(http.TimeFormat), url.PathEscape(due.Rule)))
	}
}

// announceExpiry speaks only of current versions, as S3 does.
func (c *call) announceExpiry(object *storage.Object) error {
	if !object.Latest {
		return nil
	}
	due, err := c.store.ObjectExpiry(c.ctx(), object)
	c.setExpiration(due)
	return err
}

func (c *call) announceAbort(upload *storage.Upload) error {
	due, err := c.store.UploadExpiry(c.ctx(), c.actor, c.bucket, upload)
	if due.Ever() {
		c.set("x-amz-abort-date", due.At.Format(http.TimeFormat))
		c.set("x-amz-abort-rule-id", url.PathEscape(due.Rule))
	}
	return err
}
