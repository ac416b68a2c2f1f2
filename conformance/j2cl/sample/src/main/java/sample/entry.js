/* global goog, console */
goog.module("sample.entry");

const App = goog.require("sample.App");

console.log(App.report());
