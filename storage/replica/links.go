package replica

import (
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

// check tidies the endpoint's address, and refuses a link that cannot work.
func (n *NewLink) check() error {
	n.To.URL = strings.TrimSuffix(strings.TrimSpace(n.To.URL), "/")
	address, err := url.Parse(n.To.URL)
	isHTTP := err == nil && (address.Scheme == "http" || address.Scheme == "https")
	switch {
	case !linkName.MatchString(n.Name) || utf8.RuneCountInString(n.Name) > 63:
		return refuse("a link's name is 1 to 63 letters, digits, dots, hyphens and underscores")
	case !isHTTP || address.Host == "" || n.To.URL != address.Scheme+"://"+address.Host:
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

// AddLink links a bucket to another site, once that site has agreed. The first reconciliation copies the bucket's history.
func (s *Site) AddLink(ctx context.Context, actor access.Actor, asked NewLink) (keymap.Link, error) {
	link := keymap.Link{ID: mathrand.Int64N(math.MaxInt64) + 1, Bucket: asked.Bucket, Name: asked.Name, Created: s.now()}
	if err := asked.check(); err != nil {
		return link, err
	}
	to := asked.To
	link.Target = keymap.Target{
		Endpoint: to.URL, RemoteBucket: to.Bucket, Region: to.Region, AccessKey: to.AccessKey,
		SealedSecret: s.Secrets.Seal(secretID(link.ID), to.Secret), Sync: asked.Sync, Plain: asked.Plain, HostStyle: to.HostStyle,
	}
	// The other site may refuse, so the change is first made as a dry run. That yields the bucket as it would be.
	var bucket keymap.Bucket
	_, err := s.Keymap.ChangeSites(ctx, actor, link.Bucket, func(c *keymap.SiteChange) error {
		if err := s.prepareLink(c, &link, rand.Text()); err != nil {
			return err
		}
		bucket = c.Bucket
		return errDryRun
	})
	if !errors.Is(err, errDryRun) {
		return link, err
	}
	if err := s.introduce(ctx, &bucket, &link, to); err != nil {
		return link, err
	}
	_, err = s.Keymap.ChangeSites(ctx, actor, link.Bucket, func(c *keymap.SiteChange) error {
		if err := s.prepareLink(c, &link, bucket.Replication.Family); err != nil {
			return err
		}
		if c.Replication.Family != bucket.Replication.Family {
			return refuse("another link was added meanwhile; try again")
		}
		c.Event = keymap.BucketEvent{Action: history.LinkAdded, Detail: fmt.Sprintf("%s, to %s at %s", link.Name, to.Bucket, to.URL)}
		return c.AddLink(link)
	})
	return link, err
}

// errDryRun rolls a change back.
var errDryRun = errors.New("the change was only tried")

// prepareLink checks that the bucket can take a new link. If it is not yet linked, it becomes the primary of a new family.
func (s *Site) prepareLink(c *keymap.SiteChange, link *keymap.Link, family string) error {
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
	link.BucketID = c.ID
	link.Term = c.Replication.Term
	return nil
}

// introduce asks the other site to become a secondary, and notes in the link which site it is. A plain service is only tried out.
func (s *Site) introduce(ctx context.Context, bucket *keymap.Bucket, link *keymap.Link, to Endpoint) error {
	other, err := local{s, bucket}.connect(*link, to, s.SyncTimeout)
	if err != nil {
		return err
	}
	if link.Plain {
		return other.mirror.Try(ctx)
	}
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
		if err != nil {
			return err
		}
		i := slices.IndexFunc(links, func(link keymap.Link) bool { return link.Name == name })
		if i < 0 {
			return refuse("%s has no link named %q", bucket, name)
		}
		c.Event = keymap.BucketEvent{Action: history.LinkRemoved, Detail: name}
		return c.DropLink(links[i].ID)
	})
	return err
}
