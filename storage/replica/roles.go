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

// attach makes a bucket the caller's secondary, creating it if need be. If the bucket already
// follows a later primary, it is returned unchanged, and the reply says that the caller is outranked.
func (s *Site) attach(ctx context.Context, actor access.Actor, name string, primary siteState) (*keymap.Bucket, error) {
	if primary.Site == s.Keymap.Clock.Site {
		return nil, refuse("that endpoint is this site itself, or was restored from its backup; a secondary needs a data directory of its own")
	}
	state, err := s.stateOf(ctx, primary)
	if err != nil {
		return nil, err
	}
	users, err := s.matchUsers(ctx, primary.People)
	if err != nil {
		return nil, err
	}
	owner := cmp.Or(users[primary.Owner], actor.UserID)
	fresh := &keymap.Bucket{Name: name, Owner: owner, Settings: keymap.Settings{Versioning: history.Enabled}}
	err = s.Keymap.CreateBucket(ctx, actor, fresh, keymap.BucketEvent{Action: history.BucketCreated, Detail: name})
	if err != nil && !errors.Is(err, keymap.ErrBucketExists) {
		return nil, err
	}
	return s.Keymap.ChangeSites(ctx, actor, name, func(c *keymap.SiteChange) error {
		isEmpty := c.Usage.Versions+c.Usage.Markers == 0
		// An attempt to link that broke off leaves an empty secondary behind. That has nothing to lose, and may change families.
		if isEmpty && c.IsSecondary() && c.Replication.Family != primary.Family && c.Replication.Reconciled.IsZero() {
			c.Replication = nil
		}
		switch sites := c.Replication; {
		case sites == nil && !isEmpty:
			return refuse("the bucket %s holds files of its own; choose an empty or a new one", name)
		case sites == nil && c.Owner != owner && c.Owner != actor.UserID:
			return refuse("the bucket %s belongs to someone else; choose a new one, or one of the key's own user", name)
		case sites == nil:
			c.Replication = &keymap.Replication{Family: primary.Family}
			c.Event = keymap.BucketEvent{Action: history.BecameSecondary, Detail: primary.Primary}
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
	return l.changeAndReload(ctx, func(c *keymap.SiteChange) error {
		if primary.Term < c.Replication.Term {
			return nil
		}
		return follow(c, primary)
	})
}

// follow makes the bucket a secondary of a primary. Of its own links it keeps
// only the one to that primary, over which it hands over what it had not sent.
func follow(c *keymap.SiteChange, primary siteState) error {
	sites := c.Replication
	if !sites.Secondary && sites.Term != 0 {
		c.Event = keymap.BucketEvent{Action: history.SteppedDown, Detail: fmt.Sprintf("for %s, in epoch %d", primary.Primary, primary.Term.Epoch())}
	}
	sites.Secondary = true
	sites.Term = primary.Term
	sites.Primary = cmp.Or(primary.Primary, sites.Primary)
	sites.Former = 0
	return dropLinks(c, func(link keymap.Link) bool { return link.Plain || link.Site != primary.Term.Site() })
}

func dropLinks(c *keymap.SiteChange, shouldDrop func(keymap.Link) bool) error {
	links, err := c.Links()
	if err != nil {
		return err
	}
	for _, link := range links {
		if !shouldDrop(link) {
			continue
		}
		if err := c.DropLink(link.ID); err != nil {
			return err
		}
	}
	return nil
}

// Promote makes a secondary the primary, in a new epoch.
func (s *Site) Promote(ctx context.Context, actor access.Actor, name string) (*keymap.Bucket, error) {
	return s.change(ctx, actor, name, func(c *keymap.SiteChange) error {
		sites := c.Replication
		if !sites.Secondary {
			return refuse("%s is the primary already", name)
		}
		sites.Former = sites.Term
		sites.Term = keymap.NewTerm(sites.Term.Epoch()+1, s.Keymap.Clock.Site)
		sites.Secondary = false
		sites.Primary = ""
		sites.CaughtUp = time.Time{}
		c.Event = keymap.BucketEvent{Action: history.Promoted, Detail: fmt.Sprintf("epoch %d", sites.Term.Epoch())}
		return c.RenewLinks()
	})
}

// ForgetFormer gives up waiting for a deposed primary, so that tombstones and lone markers can be dropped again.
func (s *Site) ForgetFormer(ctx context.Context, actor access.Actor, name string) error {
	_, err := s.change(ctx, actor, name, func(c *keymap.SiteChange) error {
		c.Replication.Former = 0
		c.Event = keymap.BucketEvent{Action: history.FormerPrimaryForgotten}
		return nil
	})
	return err
}

// Detach makes a bucket an ordinary one again, at this site alone. It can never rejoin the others.
func (s *Site) Detach(ctx context.Context, actor access.Actor, name string) error {
	_, err := s.change(ctx, actor, name, func(c *keymap.SiteChange) error {
		c.Replication = nil
		c.Event = keymap.BucketEvent{Action: history.Detached}
		return dropLinks(c, func(keymap.Link) bool { return true })
	})
	return err
}
