package replica

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"math"
	mathrand "math/rand/v2"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// NewLink describes a link to add.
type NewLink struct {
	Bucket, Name string
	To           Endpoint
	Sync, Plain  bool
}

var linkName = regexp.MustCompile(`^[\pL\pN][\pL\pN._-]*$`)

func (n *NewLink) check() error {
	n.To.URL = strings.TrimSuffix(strings.TrimSpace(n.To.URL), "/")
	address, err := url.Parse(n.To.URL)
	switch {
	case !linkName.MatchString(n.Name) || utf8.RuneCountInString(n.Name) > 63:
		return refuse("a link's name is 1 to 63 letters, digits, dots, hyphens and underscores")
	case err != nil || address.Scheme != "http" && address.Scheme != "https" || address.Host == "" || n.To.URL != address.Scheme+"://"+address.Host:
		return refuse("the endpoint must be the other site's S3 address, such as https://s3.example.com:9000, with no path")
	case n.To.AccessKey == "" || n.To.Secret == "" || n.To.Bucket == "":
		return refuse("a link needs the other site's bucket, an access key and its secret")
	case !n.To.HostStyle:
		return nil
	case !n.Plain:
		return refuse("host-style addresses are for plain S3 services; another Cairn needs none")
	}
	if err := blob.CheckHostStyle(address.Hostname(), n.To.Bucket); err != nil {
		return Refusal(err.Error())
	}
	return nil
}

// AddLink links a bucket to another site, once that has agreed. The first reconciliation copies its history.
func (s *Site) AddLink(ctx context.Context, actor access.Actor, wanted NewLink) (keymap.Link, error) {
	link := keymap.Link{ID: mathrand.Int64N(math.MaxInt64) + 1, Bucket: wanted.Bucket, Name: wanted.Name, Created: s.now()}
	if err := wanted.check(); err != nil {
		return link, err
	}
	to := wanted.To
	link.Target = keymap.Target{
		Endpoint: to.URL, RemoteBucket: to.Bucket, Region: to.Region, AccessKey: to.AccessKey,
		SealedSecret: s.Secrets.Seal(secretID(link.ID), to.Secret), Sync: wanted.Sync, Plain: wanted.Plain, HostStyle: to.HostStyle,
	}
	// The first of these two changes is only tried: the other site may refuse.
	var bucket keymap.Bucket
	_, err := s.Keymap.ChangeSites(ctx, actor, link.Bucket, func(c *keymap.SiteChange) error {
		err := s.prepare(c, &link, rand.Text())
		bucket = c.Bucket
		return cmp.Or[error](err, errOnlyTried)
	})
	if !errors.Is(err, errOnlyTried) {
		return link, err
	}
	if err := s.introduce(ctx, &bucket, &link, to); err != nil {
		return link, err
	}
	_, err = s.Keymap.ChangeSites(ctx, actor, link.Bucket, func(c *keymap.SiteChange) error {
		if err := s.prepare(c, &link, bucket.Replication.Family); err != nil {
			return err
		}
		if c.Replication.Family != bucket.Replication.Family {
			return refuse("another link was added meanwhile; try again")
		}
		c.Event = keymap.BucketEvent{Action: "add-link", Detail: fmt.Sprintf("%s, to %s at %s", link.Name, to.Bucket, to.URL)}
		return c.AddLink(link)
	})
	return link, err
}

var errOnlyTried = errors.New("the change was only tried")

// prepare makes the bucket a primary, if it has no place among sites yet.
func (s *Site) prepare(c *keymap.SiteChange, link *keymap.Link, family string) error {
	links, err := c.Links()
	taken := func(other keymap.Link) bool {
		return other.Name == link.Name || other.RemoteBucket == link.RemoteBucket && other.Endpoint == link.Endpoint
	}
	switch {
	case err != nil:
		return err
	case c.IsSecondary():
		return refuse("%s is a secondary here; add the link at its primary, %s", c.Name, c.Replication.Primary)
	case c.Versioning != history.Enabled:
		return refuse("%s needs versioning enabled before it can be linked", c.Name)
	case slices.ContainsFunc(links, taken):
		return refuse("%s has a link with that name, or to that bucket, already", c.Name)
	case c.Replication == nil:
		c.Replication = &keymap.Replication{Family: family, Term: keymap.NewTerm(1, s.Keymap.Clock.Site)}
	}
	link.BucketID, link.Term = c.ID, c.Replication.Term
	return nil
}

// introduce asks the other site to become a secondary, and notes which site it is.
func (s *Site) introduce(ctx context.Context, bucket *keymap.Bucket, link *keymap.Link, to Endpoint) error {
	if link.Plain {
		return s.tryPlain(ctx, bucket.Name, to)
	}
	other := remote{here: local{s, bucket}, link: *link, call: s.Dial(to), timeout: s.SyncTimeout}
	answer, err := other.attach(ctx)
	if err != nil {
		return err
	}
	link.Site = answer.Site
	if answer.Outranked {
		return refuse("that bucket follows a later primary, %s; add the link from there to here", answer.Primary)
	}
	return nil
}

// RemoveLink stops sending to a site, which stays a secondary until it is promoted or detached.
func (s *Site) RemoveLink(ctx context.Context, actor access.Actor, bucket, name string) error {
	_, err := s.change(ctx, actor, bucket, func(c *keymap.SiteChange) error {
		links, err := c.Links()
		i := slices.IndexFunc(links, func(link keymap.Link) bool { return link.Name == name })
		if err != nil || i < 0 {
			return cmp.Or(err, refuse("%s has no link named %q", bucket, name))
		}
		c.Event = keymap.BucketEvent{Action: "remove-link", Detail: name}
		return c.DropLink(links[i].ID)
	})
	return err
}
