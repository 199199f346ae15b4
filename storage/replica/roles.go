package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// attach makes a bucket the caller's secondary, creating it if need be. It returns
// the bucket as it is if that follows a later primary.
func (s *Site) attach(ctx context.Context, actor access.Actor, name string, primary siteState) (*keymap.Bucket, error) {
	if primary.Site == s.Keymap.Clock.Site {
		return nil, refuse("that endpoint is this site itself, or was restored from its backup; a secondary needs a data directory of its own")
	}
	state, err := s.stateOf(ctx, primary)
	people, peopleErr := s.matchUsers(ctx, primary.People)
	if err := cmp.Or(err, peopleErr); err != nil {
		return nil, err
	}
	owner := cmp.Or(people[primary.Owner], actor.UserID)
	fresh := &keymap.Bucket{Name: name, Owner: owner, Settings: keymap.Settings{Versioning: history.Enabled}}
	if err := s.Keymap.CreateBucket(ctx, actor, fresh, keymap.BucketEvent{Action: "create-bucket", Detail: name}); err != nil && !errors.Is(err, keymap.ErrBucketExists) {
		return nil, err
	}
	return s.Keymap.ChangeSites(ctx, actor, name, func(c *keymap.SiteChange) error {
		// An empty secondary has nothing to lose, and is what an attempt that broke off leaves behind.
		if c.IsSecondary() && c.Replication.Family != primary.Family && c.Replication.Reconciled.IsZero() && c.Usage.Versions+c.Usage.Markers == 0 {
			c.Replication = nil
		}
		switch sites := c.Replication; {
		case sites == nil && c.Usage.Versions+c.Usage.Markers > 0:
			return refuse("the bucket %s holds files of its own; choose an empty or a new one", name)
		case sites == nil && c.Owner != owner && c.Owner != actor.UserID:
			return refuse("the bucket %s belongs to someone else; choose a new one, or one of the key's own user", name)
		case sites == nil:
			c.Replication, c.Event = &keymap.Replication{Family: primary.Family}, keymap.BucketEvent{Action: keymap.Attached, Detail: primary.Primary}
			c.Adopt(state, true)
		case sites.Family != primary.Family:
			return refuse("the bucket %s is linked with some other bucket", name)
		case sites.Term > primary.Term:
			return nil
		case sites.Term == primary.Term && !sites.Secondary:
			return refuse("a bucket cannot be its own secondary")
		}
		c.Replication.Key = actor.KeyID
		return follow(c, primary)
	})
}

// stepDown follows a primary whose term is no lower than the one known here.
func (l *local) stepDown(ctx context.Context, primary siteState) error {
	changed, err := l.change(ctx, replicationActor, l.bucket.Name, func(c *keymap.SiteChange) error {
		if primary.Term < c.Replication.Term {
			return nil
		}
		return follow(c, primary)
	})
	if err == nil {
		l.bucket = changed
	}
	return err
}

// follow keeps only the link to the new primary, which hands over what is unsent.
func follow(c *keymap.SiteChange, primary siteState) error {
	sites := c.Replication
	if !sites.Secondary && sites.Term != 0 {
		c.Event = keymap.BucketEvent{Action: "step-down", Detail: fmt.Sprintf("for %s, in epoch %d", primary.Primary, primary.Term.Epoch())}
	}
	sites.Secondary, sites.Term, sites.Primary, sites.Former = true, primary.Term, cmp.Or(primary.Primary, sites.Primary), 0
	links, err := c.Links()
	for _, link := range links {
		if err == nil && (link.Plain || link.Site != primary.Term.Site()) {
			err = c.DropLink(link.ID)
		}
	}
	return err
}

// Promote makes a secondary the primary, in a new epoch.
func (s *Site) Promote(ctx context.Context, actor access.Actor, name string) (*keymap.Bucket, error) {
	return s.change(ctx, actor, name, func(c *keymap.SiteChange) error {
		sites := c.Replication
		if !sites.Secondary {
			return refuse("%s is the primary already", name)
		}
		sites.Former, sites.Term = sites.Term, keymap.NewTerm(sites.Term.Epoch()+1, s.Keymap.Clock.Site)
		sites.Secondary, sites.Primary, sites.Settled = false, "", time.Time{}
		c.Event = keymap.BucketEvent{Action: "promote", Detail: fmt.Sprintf("epoch %d", sites.Term.Epoch())}
		return c.RenewLinks()
	})
}

// ForgetFormer gives up waiting for a deposed primary, so that tombstones and lone markers can go again.
func (s *Site) ForgetFormer(ctx context.Context, actor access.Actor, name string) error {
	_, err := s.change(ctx, actor, name, func(c *keymap.SiteChange) error {
		c.Replication.Former, c.Event = 0, keymap.BucketEvent{Action: "forget-former-primary"}
		return nil
	})
	return err
}

// Detach makes a bucket an ordinary one again, at this site alone. It can never rejoin the others.
func (s *Site) Detach(ctx context.Context, actor access.Actor, name string) error {
	_, err := s.change(ctx, actor, name, func(c *keymap.SiteChange) error {
		links, err := c.Links()
		for _, link := range links {
			err = cmp.Or(err, c.DropLink(link.ID))
		}
		c.Replication, c.Event = nil, keymap.BucketEvent{Action: "detach"}
		return err
	})
	return err
}
