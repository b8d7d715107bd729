import { z } from 'zod';

// zod otherwise tries `new Function`, which the content security policy forbids. This module is
// imported first, before any schema is made.
z.config({ jitless: true });
