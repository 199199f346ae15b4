package s3

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/expiry"
)

func (c *call) getLifecycle() error {
	bucket, err := c.bucketFor(access.GetLifecycleConfiguration)
	if err != nil {
		return err
	}
	if len(bucket.Expiry) == 0 {
		return s3err.NoSuchLifecycleConfiguration.New("The bucket has no lifecycle rules.")
	}
	c.setMinimumSize(bucket.Expiry)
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
	if c.header(minimumSizeHeader) == minimumSizeVaries {
		for _, rule := range rules {
			rule.Spelling.MinimumSize = minimumSizeVaries
		}
	}
	if err := c.store.SetExpiry(c.ctx(), c.actor, c.bucket, rules); err != nil {
		return err
	}
	c.setMinimumSize(rules)
	return nil
}

// This header concerns only transitions, which Cairn refuses. Terraform waits until it gets back the value that it put.
const (
	minimumSizeHeader  = "x-amz-transition-default-minimum-object-size"
	minimumSizeDefault = "all_storage_classes_128K"
	minimumSizeVaries  = "varies_by_storage_class"
)

func (c *call) setMinimumSize(rules expiry.Rules) {
	c.set(minimumSizeHeader, minimumSizeDefault)
	for _, rule := range rules {
		c.set(minimumSizeHeader, spellingOf(rule).MinimumSize)
	}
}

// spellingOf returns how a rule was put, or the usual way to write one that was made in the console.
func spellingOf(rule expiry.Rule) expiry.Spelling {
	if rule.Spelling != nil {
		return *rule.Spelling
	}
	return expiry.Spelling{Prefix: rule.ByNameAlone(), TagOrder: slices.Sorted(maps.Keys(rule.Tags))}
}

func (c *call) deleteLifecycle() error {
	return c.noContent(c.store.SetExpiry(c.ctx(), c.actor, c.bucket, nil))
}

func (x *document) rule(rule expiry.Rule) {
	spelling := spellingOf(rule)
	x.text("ID", rule.ID)
	if rule.BarePrefix {
		x.text("Prefix", rule.Prefix)
	} else {
		x.element("Filter", func() { x.filter(rule.Filter, spelling) })
	}
	x.text("Status", map[bool]string{false: "Enabled", true: "Disabled"}[rule.Disabled])
	if rule.TakesCurrent() || rule.LoneMarkers || spelling.LoneMarkersFalse {
		x.element("Expiration", func() { x.expiration(rule, spelling) })
	}
	if rule.NoncurrentDays > 0 {
		x.element("NoncurrentVersionExpiration", func() {
			x.number("NoncurrentDays", int64(rule.NoncurrentDays))
			if rule.Keep > 0 {
				x.number("NewerNoncurrentVersions", int64(rule.Keep))
			}
		})
	}
	if rule.UploadDays > 0 {
		x.element("AbortIncompleteMultipartUpload", func() { x.number("DaysAfterInitiation", int64(rule.UploadDays)) })
	}
}

// expiration writes the content of an Expiration element. A rule that has both a time and LoneMarkers shows only
// the time, as S3 has no way to say both.
func (x *document) expiration(rule expiry.Rule, spelling expiry.Spelling) {
	switch {
	case rule.CurrentDays > 0:
		x.number("Days", int64(rule.CurrentDays))
	case rule.TakesCurrent():
		x.time("Date", rule.CurrentDate)
	case rule.LoneMarkers:
		x.flag("ExpiredObjectDeleteMarker", true)
	}
	if spelling.LoneMarkersFalse {
		x.flag("ExpiredObjectDeleteMarker", false)
	}
}

func (x *document) filter(filter expiry.Filter, spelling expiry.Spelling) {
	var conditions []func()
	if filter.Prefix != "" || spelling.Prefix {
		conditions = append(conditions, func() { x.text("Prefix", filter.Prefix) })
	}
	for _, name := range spelling.TagOrder {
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
	if len(conditions) > 1 || spelling.And {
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

// announceExpiry sets x-amz-expiration. As in S3, only a current version gets it.
func (c *call) announceExpiry(object *storage.Object) error {
	if !object.Latest {
		return nil
	}
	due, err := c.store.ObjectExpiry(c.ctx(), object)
	c.setExpiration(due)
	return err
}

func (c *call) announceAbort(action access.Action, upload *storage.Upload) error {
	due, err := c.store.UploadExpiry(c.ctx(), c.actor, action, c.bucket, upload)
	if due.Ever() {
		c.set("x-amz-abort-date", due.At.Format(http.TimeFormat))
		c.set("x-amz-abort-rule-id", url.PathEscape(due.Rule))
	}
	return err
}
