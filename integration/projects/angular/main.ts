// Angular's packages are compiled only in part. Its build tool finishes them, and without that its compiler does.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { OrderForm } from './order-form.js';

const app = await bootstrapApplication(OrderForm);
Object.assign(window, { order: app.components[0].instance.order });
