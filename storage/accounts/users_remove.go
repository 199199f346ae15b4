package accounts

import (
	"context"
	"fmt"
	"strings"

	"cairn/storage/access"
)

// RemoveUser removes a user with their keys, sign-ins and memberships. What they wrote stays.
func (s *Service) RemoveUser(ctx context.Context, actor access.Actor, id string) error {
	return s.administerUser(ctx, actor, id, func(c *change, user User) error {
		if err := c.refuseOwner(ctx, user); err != nil {
			return err
		}
		if err := c.recordFormerUser(ctx, user); err != nil {
			return err
		}
		return c.apply(ctx, userRemoved, user.describe(), `DELETE FROM users WHERE id = $1`, id)
	})
}

// refuseOwner returns ErrOwnsBuckets, with the first few names, if the user owns any bucket.
func (c *change) refuseOwner(ctx context.Context, user User) error {
	const named = 5
	var buckets []string
	err := c.SelectContext(ctx, &buckets, `SELECT name FROM buckets WHERE owner = $1 ORDER BY name LIMIT $2`, user.ID, named+1)
	if err != nil || len(buckets) == 0 {
		return err
	}
	if len(buckets) > named {
		buckets[named] = "and more"
	}
	return fmt.Errorf("%w: %s owns %s", ErrOwnsBuckets, user.Name, strings.Join(buckets, ", "))
}
