/// <reference types="vite/client" />
import { syncStates } from 'lamella';
import './state-inspector.js';
import 'lamella/components';

import.meta.glob('./examples/*.ts', { eager: true });

syncStates({ url: true });
