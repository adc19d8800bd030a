<?php

return [
    'currency' => env('SHOP_CURRENCY', 'EUR'),

    // In cents.
    'free_shipping_from' => env('SHOP_FREE_SHIPPING', 5000),

    // Turns the checkout off and shows a notice.
    'maintenance' => (bool) env('SHOP_MAINTENANCE', false),

    'support_email' => env('SHOP_SUPPORT_EMAIL'),

    'countries' => ['DE', 'FR', 'NL'],
];
