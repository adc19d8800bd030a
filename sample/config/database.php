<?php

use Illuminate\Support\Str;

return [
    'default' => env('DB_CONNECTION', 'sqlite'),

    'connections' => [
        'sqlite' => [
            'driver' => 'sqlite',
            'database' => database_path('shop.sqlite'),
        ],
        'pgsql' => [
            'driver' => 'pgsql',
            'host' => env('DB_HOST', '127.0.0.1'),
            'port' => env('DB_PORT', 5432),
            'username' => env('DB_USERNAME', 'shop'),
            'password' => env('DB_PASSWORD'),
        ],
    ],

    'redis' => [
        'url' => env('REDIS_URL'),
        // Lets several shops share one server.
        'prefix' => Str::slug(config('app.name'), '_') . '_',
    ],
];
