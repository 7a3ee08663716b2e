import '@angular/compiler';
import 'motion-clip';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

const template = `
  <button id="add" (click)="items.unshift('b')"></button>
  <button id="widen" (click)="width = 300"></button>
  <button id="fade" (click)="fades = !fades"></button>
  <button id="hide" (click)="shown = false"></button>
  <output>{{ finishes }}</output>
  @if (shown) {
    <mc-clip [params]="{ width: width }" [loop]="false" (mc-finish)="finishes = finishes + 1">
      <h1>Width {{ width }}</h1>
      @for (item of items; track item) { <p>{{ item }}</p> }
      <mc-effect selector="h1" split="words" from="y: 5" />
      <mc-effect selector="p" [from]="{ width: 0 }" to="width: @params.width" [duration]="60000" [attr.playback-rate]="width / 100" />
      @if (fades) { <mc-effect selector="p" to="opacity: 0" duration="60s" /> }
    </mc-clip>
  }`;

class App {
  items = ['a'];
  width = 100;
  fades = false;
  shown = true;
  finishes = 0;
}

bootstrapApplication(Component({ selector: '#app', template, schemas: [CUSTOM_ELEMENTS_SCHEMA] })(App), {
  providers: [provideZonelessChangeDetection()],
});
