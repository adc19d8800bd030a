<?php

return [
    // Shown in the page title and on invoices.
    'name' => env('APP_NAME', 'Shop'),

    'env' => env('APP_ENV', 'production'),

    // Shows stack traces to visitors, so never in production.
    'debug' => (bool) env('APP_DEBUG', false),

    'url' => env('APP_URL', 'http://localhost'),

    'key' => env('APP_KEY'),
];
