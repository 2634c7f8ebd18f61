<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

abstract class Record extends Model
{
    public $timestamps = false;
    protected $guarded = [];
}

class Address extends Record {}

class Line extends Record {}

class Order extends Record
{
    protected $casts = ['is_urgent' => 'boolean'];

    public function address()
    {
        return $this->hasOne(Address::class);
    }

    public function lines()
    {
        return $this->hasMany(Line::class);
    }
}
