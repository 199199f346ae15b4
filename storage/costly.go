package storage

import (
	"sync"
	"time"
)

// costlyRest is how long an answer is kept, as a multiple of the time that it took to find.
const costlyRest = 20

// costly keeps the answer to a question that is asked often, and is usually quick to answer but can be slow.
// Answering it then takes a small share of the time, however slow it is.
type costly[T any] struct {
	mutex   sync.Mutex
	answer  T
	expires time.Time
}

func (c *costly[T]) get(find func() (T, error)) (T, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	began := time.Now()
	if began.Before(c.expires) {
		return c.answer, nil
	}
	answer, err := find()
	if err != nil {
		return answer, err
	}
	c.answer = answer
	c.expires = time.Now().Add(costlyRest * time.Since(began))
	return answer, nil
}

func (c *costly[T]) forget() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.expires = time.Time{}
}
