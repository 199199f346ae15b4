package s3

import (
	"cmp"
	"crypto/rand"
	"encoding/xml"
	"strings"
	"time"

	"cairn/handlers/s3/s3err"
	"cairn/storage/expiry"
)

const maxLifecycleXML = 2 << 20

// once is an element that must not be repeated. Dropping one of two conditions
// would widen a rule, and so would ignoring an unknown one.
type once[T any] struct{ value *T }

func (o *once[T]) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	if o.value != nil {
		return xml.UnmarshalError(start.Name.Local + " is given twice")
	}
	o.value = new(T)
	return decoder.DecodeElement(o.value, &start)
}

func (o once[T]) given() bool { return o.value != nil }

func (o once[T]) orZero() T { return *cmp.Or(o.value, new(T)) }

type lifecycleConfiguration struct {
	// There is no XMLName, because some clients name the root BucketLifecycleConfiguration.

	Rules   []lifecycleRule `xml:"Rule"`
	Unknown unknownElements `xml:",any"`
}

type lifecycleRule struct {
	ID, Status once[string]
	Prefix     once[prefix]
	Filter     once[lifecycleFilter]
	Expiration once[struct {
		Days                      once[int]
		Date                      once[isoDate]
		ExpiredObjectDeleteMarker once[bool]
		Unknown                   unknownElements `xml:",any"`
	}]
	NoncurrentVersionExpiration once[struct {
		NoncurrentDays, NewerNoncurrentVersions once[int]
		Unknown                                 unknownElements `xml:",any"`
	}]
	AbortIncompleteMultipartUpload once[struct {
		DaysAfterInitiation once[int]
		Unknown             unknownElements `xml:",any"`
	}]
	Unknown unknownElements `xml:",any"`
}

// isoDate is a time in ISO 8601. Tools such as s3cmd pass on what was typed, which may lack the zone or the time of day.
type isoDate time.Time

func (d *isoDate) UnmarshalText(text []byte) error {
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05", time.DateOnly} {
		if parsed, err := time.Parse(layout, strings.TrimSpace(string(text))); err == nil {
			*d = isoDate(parsed)
			return nil
		}
	}
	return xml.UnmarshalError("a Date has the form 2030-01-01T00:00:00Z")
}

// prefix is a Prefix element. It records any elements inside it, which would otherwise pass for an empty prefix.
type prefix struct {
	Text     string          `xml:",chardata"`
	Elements unknownElements `xml:",any"`
}

type lifecycleFilter struct {
	Prefix                                    once[prefix]
	Tags                                      []tag `xml:"Tag"`
	ObjectSizeGreaterThan, ObjectSizeLessThan once[int64]
	And                                       once[lifecycleFilter]
	Text                                      string          `xml:",chardata"`
	Unknown                                   unknownElements `xml:",any"`
}

func (c lifecycleConfiguration) rules() (expiry.Rules, error) {
	if len(c.Rules) == 0 {
		return nil, s3err.MalformedXML.New("At least one Rule is needed.")
	}
	rules := make(expiry.Rules, len(c.Rules))
	for i, given := range c.Rules {
		rules[i] = given.actions()
		if err := given.checkKnown(); err != nil {
			return nil, err
		}
		if err := given.checkShape(); err != nil {
			return nil, err
		}
		if err := given.checkNumbers(); err != nil {
			return nil, err
		}
		filter, err := given.filter()
		if err != nil {
			return nil, err
		}
		rules[i].Filter = filter
		rules[i].Spelling = given.spelling()
	}
	return rules, c.Unknown.refuse()
}

func (r lifecycleRule) actions() expiry.Rule {
	current, noncurrent := r.Expiration.orZero(), r.NoncurrentVersionExpiration.orZero()
	return expiry.Rule{
		ID: cmp.Or(r.ID.orZero(), rand.Text()), Disabled: r.Status.orZero() != "Enabled", BarePrefix: r.Prefix.given(),
		CurrentDays: current.Days.orZero(), CurrentDate: time.Time(current.Date.orZero()).UTC(), LoneMarkers: current.ExpiredObjectDeleteMarker.orZero(),
		NoncurrentDays: noncurrent.NoncurrentDays.orZero(), Keep: noncurrent.NewerNoncurrentVersions.orZero(),
		UploadDays: r.AbortIncompleteMultipartUpload.orZero().DaysAfterInitiation.orZero(),
	}
}

func (r lifecycleRule) spelling() *expiry.Spelling {
	outer := r.Filter.orZero()
	inner := *cmp.Or(outer.And.value, &outer)
	markers := r.Expiration.orZero().ExpiredObjectDeleteMarker
	spelling := &expiry.Spelling{Prefix: inner.Prefix.given(), And: outer.And.given(), LoneMarkersFalse: markers.given() && !markers.orZero()}
	for _, tag := range inner.Tags {
		spelling.TagOrder = append(spelling.TagOrder, tag.Key)
	}
	return spelling
}

// checkKnown refuses the elements that Cairn does not implement, such as transitions.
func (r lifecycleRule) checkKnown() error {
	return cmp.Or(r.Unknown.refuse(), r.Expiration.orZero().Unknown.refuse(),
		r.NoncurrentVersionExpiration.orZero().Unknown.refuse(), r.AbortIncompleteMultipartUpload.orZero().Unknown.refuse())
}

func (r lifecycleRule) checkShape() error {
	current, noncurrent := r.Expiration.orZero(), r.NoncurrentVersionExpiration.orZero()
	switch status := r.Status.orZero(); {
	case status != "Enabled" && status != "Disabled":
		return s3err.MalformedXML.New("A rule's Status must be Enabled or Disabled.")
	case r.Prefix.given() == r.Filter.given():
		return s3err.MalformedXML.New("A rule needs either a Filter or a Prefix. An empty Filter selects every object.")
	case howMany(current.Days.given(), current.Date.given(), current.ExpiredObjectDeleteMarker.orZero()) > 1:
		return s3err.MalformedXML.New("An Expiration takes only one of Days, Date and ExpiredObjectDeleteMarker.")
	case r.NoncurrentVersionExpiration.given() && !noncurrent.NoncurrentDays.given():
		return s3err.MalformedXML.New("NoncurrentVersionExpiration needs NoncurrentDays.")
	case r.AbortIncompleteMultipartUpload.given() && !r.AbortIncompleteMultipartUpload.value.DaysAfterInitiation.given():
		return s3err.MalformedXML.New("AbortIncompleteMultipartUpload needs DaysAfterInitiation.")
	case r.Prefix.given() && noncurrent.NewerNoncurrentVersions.given():
		return s3err.InvalidRequest.New("NewerNoncurrentVersions needs a rule with a Filter.")
	}
	return nil
}

func (r lifecycleRule) checkNumbers() error {
	noncurrent := r.NoncurrentVersionExpiration.orZero()
	for _, number := range []once[int]{
		r.Expiration.orZero().Days, noncurrent.NoncurrentDays, noncurrent.NewerNoncurrentVersions,
		r.AbortIncompleteMultipartUpload.orZero().DaysAfterInitiation,
	} {
		if number.given() && *number.value < 1 {
			return s3err.InvalidArgument.New("A number of days or of versions must be a positive integer.")
		}
	}
	return nil
}

func (r lifecycleRule) filter() (filter expiry.Filter, err error) {
	outer := r.Filter.orZero()
	inner := *cmp.Or(outer.And.value, &outer)
	if err := cmp.Or(outer.Unknown.refuse(), inner.Unknown.refuse()); err != nil {
		return filter, err
	}
	conditions := len(outer.Tags) + howMany(outer.Prefix.given(), outer.ObjectSizeGreaterThan.given(), outer.ObjectSizeLessThan.given(), outer.And.given())
	if conditions > 1 || inner.And.given() || strings.TrimSpace(outer.Text+inner.Text) != "" {
		return filter, s3err.MalformedXML.New("A Filter takes one condition, or several inside one And.")
	}
	start := cmp.Or(r.Prefix.value, inner.Prefix.value, new(prefix))
	if len(start.Elements) > 0 {
		return filter, s3err.MalformedXML.New("A Prefix holds only text.")
	}
	filter = expiry.Filter{Prefix: start.Text, LargerThan: inner.ObjectSizeGreaterThan.value, SmallerThan: inner.ObjectSizeLessThan.value}
	if filter.Tags, err = tagMap(inner.Tags); err != nil {
		return filter, s3err.InvalidRequest.New("A Filter cannot name a tag twice.")
	}
	return filter, nil
}

func howMany(conditions ...bool) (count int) {
	for _, condition := range conditions {
		if condition {
			count++
		}
	}
	return count
}
